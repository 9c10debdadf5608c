<?xml version="1.0" encoding="utf-8"?>
<adaptive-icon xmlns:android="http://schemas.android.com/apk/res/android">
    <background android:drawable="@color/launcher" />
    <foreground android:drawable="@drawable/launcher_strokes" />
    <monochrome android:drawable="@drawable/launcher_strokes" />
</adaptive-icon>
