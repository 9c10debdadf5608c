<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M9,7a3,3 0,1 1,6 0a3,3 0,1 1,-6 0M7,21v-3a5,5 0,0 1,10 0v3M2.5,10a2,2 0,1 1,4 0a2,2 0,1 1,-4 0M1.5,21v-2.5a3,3 0,0 1,3 -3M17.5,10a2,2 0,1 1,4 0a2,2 0,1 1,-4 0M22.5,21v-2.5a3,3 0,0 0,-3 -3" />
</vector>
