<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
    <Button android:id="@+id/more_sounds" style="@style/Control.Chip" android:layout_width="match_parent" android:text="@string/more_sounds" />
    <LinearLayout android:id="@+id/more_groups" style="@style/Column" />
</LinearLayout>
