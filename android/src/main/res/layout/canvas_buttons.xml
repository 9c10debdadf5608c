<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/canvas_buttons" style="@style/Row" android:layout_width="wrap_content"
    android:layout_gravity="top|end" android:layout_marginEnd="8dp">
    <Button android:id="@+id/edit_note" style="@style/Control.Chip.OverCanvas" android:text="@string/edit_note" />
    <Button android:id="@+id/zoom_fit" style="@style/Control.Chip.OverCanvas" android:text="@string/fit_short" />
    <Button android:id="@+id/zoom_out" style="@style/Control.Chip.OverCanvas" android:text="@string/zoom_out" />
    <Button android:id="@+id/zoom_in" style="@style/Control.Chip.OverCanvas" android:text="@string/zoom_in" />
</LinearLayout>
