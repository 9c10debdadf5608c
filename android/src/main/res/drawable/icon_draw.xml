<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M3,15c3,-6 7,-11 9,-10s-8,12 -5,14s8,-10 10.5,-9s-3,7 -1,8.5c1.3,1 3,-0.5 4.5,-2" />
</vector>
