<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Row">
    <Button android:id="@+id/preset_load" style="@style/Control.MenuItem" android:layout_width="0dp" android:layout_weight="1" android:textSize="15sp" />
    <Button android:id="@+id/preset_delete" style="@style/Control.Link" android:text="@string/delete" />
</LinearLayout>
