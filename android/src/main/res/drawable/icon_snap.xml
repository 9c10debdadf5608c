<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M5,4h4.5v8a2.5,2.5 0,0 0,5 0v-8h4.5v8a7,7 0,0 1,-14 0zM5,8.5h4.5M14.5,8.5h4.5" />
</vector>
