<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Scroller">
    <LinearLayout style="@style/PanelContent">
        <EditText android:id="@+id/rename_title" style="@style/Text" android:layout_width="match_parent" android:background="@drawable/well"
            android:hint="@string/untitled" android:imeOptions="actionDone|flagNoFullscreen" android:importantForAutofill="no"
            android:inputType="textCapSentences" android:minHeight="52dp" android:paddingStart="16dp" android:paddingEnd="16dp"
            android:saveEnabled="false" android:selectAllOnFocus="true" android:textSize="17sp" />
    </LinearLayout>
</ScrollView>
