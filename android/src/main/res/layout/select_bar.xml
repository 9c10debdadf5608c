<?xml version="1.0" encoding="utf-8"?>
<HorizontalScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/select_bar" style="@style/Strip" android:background="@color/canvas" android:visibility="gone">
    <LinearLayout style="@style/Row" android:layout_width="wrap_content" android:gravity="center">
        <Button android:id="@+id/select_all" style="@style/Control.Chip.Bar" android:text="@string/select_all" />
        <Button android:id="@+id/select_copy" style="@style/Control.Chip.Bar" android:text="@string/copy" />
        <Button android:id="@+id/select_paste" style="@style/Control.Chip.Bar" android:text="@string/paste" />
        <Button android:id="@+id/select_duplicate" style="@style/Control.Chip.Bar" android:text="@string/duplicate" />
        <Button android:id="@+id/select_delete" style="@style/Control.Chip.Bar" android:text="@string/delete" />
    </LinearLayout>
</HorizontalScrollView>
