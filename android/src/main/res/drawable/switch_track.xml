<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="@color/switch_track" />
    <corners android:radius="13dp" />
    <size android:height="26dp" />
</shape>
