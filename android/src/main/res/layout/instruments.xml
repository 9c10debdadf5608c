<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <LinearLayout android:id="@+id/palette" style="@style/Row" android:layout_width="wrap_content" />
    <Button android:id="@+id/sounds" style="@style/Control.Tool" android:drawableTop="@drawable/icon_sounds" android:text="@string/sounds" />
</merge>
