<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M2,12c5,-9 15,-9 20,0c-5,9 -15,9 -20,0zM9,12a3,3 0,0 0,6 0a3,3 0,0 0,-6 0z" />
</vector>
