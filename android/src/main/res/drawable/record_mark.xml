<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_selected="true">
        <shape>
            <solid android:color="@color/on_accent" />
            <corners android:radius="2dp" />
            <size android:width="16dp" android:height="16dp" />
        </shape>
    </item>
    <item>
        <shape android:shape="oval">
            <solid android:color="@color/on_accent" />
            <size android:width="16dp" android:height="16dp" />
        </shape>
    </item>
</selector>
