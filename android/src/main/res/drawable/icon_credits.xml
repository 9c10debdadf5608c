<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M12,20c-11,-7 -9,-15 -4,-15c2,0 3.3,1.2 4,2.5c0.7,-1.3 2,-2.5 4,-2.5c5,0 7,8 -4,15z" />
</vector>
