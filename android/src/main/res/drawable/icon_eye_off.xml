<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M6,7.2q-2.4,1.8 -4,4.8c3.7,6.6 10.1,8.4 15.3,5.3
            M10.5,5.4c4.4,-0.6 8.8,1.7 11.5,6.6q-0.7,1.2 -1.5,2.2
            M9.9,10.5a2.7,2.7 0,0 0,3.7 3.7
            M3.5,3.5l17,17" />
</vector>
