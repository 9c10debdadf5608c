<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Row" android:minHeight="60dp" android:paddingStart="4dp" android:paddingEnd="4dp">
    <Button android:id="@+id/library" style="@style/Control.Tool" android:drawableTop="@drawable/icon_library" android:text="@string/library" />
    <include layout="@layout/piece_name" />
    <Button android:id="@+id/undo" style="@style/Control.Tool" android:drawableTop="@drawable/icon_undo" android:text="@string/undo" />
    <Button android:id="@+id/redo" style="@style/Control.Tool" android:drawableTop="@drawable/icon_redo" android:text="@string/redo" />
    <Button android:id="@+id/perform" style="@style/Control.Tool" android:drawableTop="@drawable/icon_strap" android:text="@string/perform" />
    <Button android:id="@+id/more" style="@style/Control.Tool" android:drawableTop="@drawable/icon_more" android:text="@string/more" />
</LinearLayout>
