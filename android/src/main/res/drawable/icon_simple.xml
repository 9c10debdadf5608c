<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M3,12a9,9 0,0 0,18 0a9,9 0,0 0,-18 0zM9,9v1M15,9v1M8.3,14.3c1.7,2.8 5.7,2.8 7.4,0" />
</vector>
