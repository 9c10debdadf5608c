<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="3" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M17,6.5c-1.5,-3.5 -10,-3.5 -10,1.2c0,5.3 10.5,2.8 10.5,8.4c0,5 -9.5,5 -11,1" />
</vector>
