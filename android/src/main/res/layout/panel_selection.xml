<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <HorizontalScrollView style="@style/Strip">
            <LinearLayout android:id="@+id/selection_instruments" style="@style/Row" android:layout_width="wrap_content" />
        </HorizontalScrollView>
        <LinearLayout android:id="@+id/selection_rows" style="@style/Column" />
        <LinearLayout style="@style/Row">
            <Button android:id="@+id/selection_duplicate" style="@style/Control.Chip.Shared" android:text="@string/duplicate" />
            <Button android:id="@+id/selection_delete" style="@style/Control.Chip.Shared" android:text="@string/delete" />
        </LinearLayout>
    </LinearLayout>
</ScrollView>
