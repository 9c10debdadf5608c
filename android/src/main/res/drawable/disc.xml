<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android" android:color="@color/ripple">
    <item android:id="@android:id/mask">
        <shape>
            <solid android:color="@color/text" />
            <corners android:radius="48dp" />
        </shape>
    </item>
    <item>
        <shape>
            <solid android:color="@color/accent" />
            <corners android:radius="48dp" />
        </shape>
    </item>
</ripple>
