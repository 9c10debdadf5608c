<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp" android:height="48dp" android:viewportWidth="48" android:viewportHeight="48">
    <path android:fillColor="#FF000000" android:fillType="evenOdd"
        android:pathData="M29.5,34.66 C29.7,37.4 27.46,40.22 24.13,41.43 C20.23,42.85 16.18,41.59 15.09,38.6
            C14.72,37.58 14.74,36.43 15.15,35.3 C15.88,33.27 17.79,31.51 20.2,30.63 C22.14,29.92 24.21,29.86 25.93,30.44
            L25.93,6.31 L29.5,6.31 C30.09,13.24 40,14.23 40,23.15 C40,26.12 39.01,28.1 37.53,30.08
            C38.02,22.16 34.06,19.19 29.5,17.7 L29.5,34.66 Z" />
</vector>
