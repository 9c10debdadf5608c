<?xml version="1.0" encoding="utf-8"?>
<!-- Lies behind Draw and its switch while Draw is in hand, so that they are seen to belong together. -->
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_activated="true">
        <shape>
            <solid android:color="@color/raised" />
            <corners android:radius="14dp" />
        </shape>
    </item>
</selector>
