<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp" android:height="48dp" android:viewportWidth="48" android:viewportHeight="48">
    <path android:fillColor="#FF000000" android:fillType="evenOdd"
        android:pathData="M11,9.4 L16.4,8 C20,7.4 22,9.4 22.2,13 L23.4,32 C23.6,35 27.6,35 28,32 L27.6,22 L38.6,26.4 C35.6,27.6 34.8,30 34.4,33
            C33.6,39 29.6,41.6 25.4,41.6 C20.6,41.6 17.2,38.4 17.2,33 L18.8,13.4 C18.8,11.2 18,10.4 16.4,10.6 L11.2,11 Z
            M19.35,18 a1.05,1.05 0 1,0 2.1,0 a1.05,1.05 0 1,0 -2.1,0 Z
            M19.35,22.4 a1.05,1.05 0 1,0 2.1,0 a1.05,1.05 0 1,0 -2.1,0 Z
            M19.35,26.8 a1.05,1.05 0 1,0 2.1,0 a1.05,1.05 0 1,0 -2.1,0 Z
            M19.35,31.2 a1.05,1.05 0 1,0 2.1,0 a1.05,1.05 0 1,0 -2.1,0 Z" />
</vector>
