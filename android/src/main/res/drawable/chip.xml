<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android" android:color="@color/ripple">
    <item android:id="@android:id/mask" android:top="4dp" android:bottom="4dp" android:left="2dp" android:right="2dp">
        <shape>
            <solid android:color="@color/text" />
            <corners android:radius="24dp" />
        </shape>
    </item>
    <item android:top="4dp" android:bottom="4dp" android:left="2dp" android:right="2dp">
        <shape>
            <solid android:color="@color/chip_fill" />
            <corners android:radius="24dp" />
        </shape>
    </item>
</ripple>
