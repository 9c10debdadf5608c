<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M15,2v17M15,19a3.5,2.2 0,1 1,-7 0a3.5,2.2 0,1 1,7 0M15,13.5a3.5,2.2 0,1 1,-7 0a3.5,2.2 0,1 1,7 0M15,8a3.5,2.2 0,1 1,-7 0a3.5,2.2 0,1 1,7 0" />
</vector>
