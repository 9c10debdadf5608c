<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/lesson" android:layout_width="wrap_content" android:layout_height="wrap_content"
    android:layout_marginEnd="8dp" android:screenReaderFocusable="true" android:visibility="gone">
    <Button android:id="@+id/skip" style="@style/Control.Chip" android:contentDescription="@string/skip_first_steps" android:text="@string/skip" />
</FrameLayout>
