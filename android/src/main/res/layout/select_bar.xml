<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/select_bar" style="@style/Row" android:background="@color/canvas" android:visibility="gone">
    <app.tonebrush.panel.ChipRows style="@style/Row" android:layout_width="wrap_content" android:layout_gravity="center"
        android:columnCount="5" android:maxWidth="560sp">
        <Button android:id="@+id/select_all" style="@style/Control.Chip.Cell" android:text="@string/select_all" />
        <Button android:id="@+id/select_copy" style="@style/Control.Chip.Cell" android:text="@string/copy" />
        <Button android:id="@+id/select_paste" style="@style/Control.Chip.Cell" android:text="@string/paste" />
        <Button android:id="@+id/select_duplicate" style="@style/Control.Chip.Cell" android:text="@string/duplicate" />
        <Button android:id="@+id/select_delete" style="@style/Control.Chip.Cell" android:text="@string/delete" />
    </app.tonebrush.panel.ChipRows>
</FrameLayout>
