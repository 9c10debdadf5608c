<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Row">
    <Button style="@style/Control.Chip.Shared" />
    <Button style="@style/Control.Chip.Shared" />
</LinearLayout>
