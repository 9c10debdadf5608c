<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android" android:shape="oval">
    <solid android:color="@color/switch_thumb" />
    <stroke android:width="9dp" android:color="@android:color/transparent" />
    <size android:width="26dp" android:height="26dp" />
</shape>
