<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M12,3v18M3,12h18M9.5,5.5l2.5,-2.5l2.5,2.5M9.5,18.5l2.5,2.5l2.5,-2.5M5.5,9.5l-2.5,2.5l2.5,2.5M18.5,9.5l2.5,2.5l-2.5,2.5" />
</vector>
