<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android" android:color="@color/ripple">
    <item android:top="2dp" android:bottom="2dp" android:left="1dp" android:right="2dp">
        <shape>
            <solid android:color="@color/canvas" />
            <corners android:radius="12dp" />
        </shape>
    </item>
</ripple>
