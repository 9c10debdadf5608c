<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Row" android:layout_width="wrap_content" android:background="@drawable/well" android:padding="3dp">
    <Button android:id="@+id/draw" style="@style/Control.Tool" android:drawableTop="@drawable/icon_draw" android:text="@string/draw" android:layout_weight="1" />
    <Button android:id="@+id/notes" style="@style/Control.Tool" android:drawableTop="@drawable/icon_notes" android:text="@string/notes" android:layout_weight="1" />
    <Button android:id="@+id/select" style="@style/Control.Tool" android:drawableTop="@drawable/icon_select" android:text="@string/select" android:layout_weight="1" />
    <Button android:id="@+id/erase" style="@style/Control.Tool" android:drawableTop="@drawable/icon_erase" android:text="@string/erase" android:layout_weight="1" />
    <Button android:id="@+id/scroll" style="@style/Control.Tool" android:drawableTop="@drawable/icon_scroll" android:text="@string/scroll" android:layout_weight="1" />
</LinearLayout>
