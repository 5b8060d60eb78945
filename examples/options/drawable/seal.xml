<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp"
    android:height="48dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path android:fillColor="#B3261E" android:pathData="M12,1L21,4.5V12C21,17 17,21 12,23C7,21 3,17 3,12V4.5z" />
    <path
        android:pathData="M8,12l3,3l5,-6"
        android:strokeColor="#FFF"
        android:strokeLineCap="round"
        android:strokeLineJoin="round"
        android:strokeWidth="2" />
</vector>
