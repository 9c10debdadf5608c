<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Row">
    <TextView android:id="@+id/nudge_label" style="@style/Text.Label" android:importantForAccessibility="no" />
    <Button android:id="@+id/nudge_down" style="@style/Control.Chip.Shared" />
    <Button android:id="@+id/nudge_up" style="@style/Control.Chip.Shared" />
</LinearLayout>
