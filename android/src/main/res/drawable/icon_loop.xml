<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M4,11v-1a4,4 0,0 1,4 -4h12M17,3l3,3l-3,3M20,13v1a4,4 0,0 1,-4 4h-12M7,21l-3,-3l3,-3" />
</vector>
