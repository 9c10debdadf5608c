<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:id="@android:id/background" android:height="6dp" android:gravity="center_vertical|fill_horizontal">
        <shape>
            <solid android:color="@color/raised" />
            <corners android:radius="3dp" />
        </shape>
    </item>
    <item android:id="@android:id/progress" android:height="6dp" android:gravity="center_vertical|fill_horizontal">
        <clip>
            <shape>
                <solid android:color="@color/accent" />
                <corners android:radius="3dp" />
            </shape>
        </clip>
    </item>
</layer-list>
