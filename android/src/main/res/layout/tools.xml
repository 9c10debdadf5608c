<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Row" android:layout_width="wrap_content" android:background="@drawable/well" android:padding="3dp">
    <Button android:id="@+id/notes" style="@style/Control.Tool" android:drawableTop="@drawable/icon_notes" android:text="@string/notes" />
    <Button android:id="@+id/glide" style="@style/Control.Tool" android:drawableTop="@drawable/icon_glide" android:text="@string/glide" />
    <Button android:id="@+id/erase" style="@style/Control.Tool" android:drawableTop="@drawable/icon_erase" android:text="@string/erase" />
    <Button android:id="@+id/scroll" style="@style/Control.Tool" android:drawableTop="@drawable/icon_scroll" android:text="@string/scroll" />
</LinearLayout>
