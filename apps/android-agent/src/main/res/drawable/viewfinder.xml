<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M3,8V5q0,-2 2,-2h3M16,3h3q2,0 2,2v3M21,16v3q0,2 -2,2h-3M8,21H5q-2,0 -2,-2v-3"
        android:strokeWidth="2"
        android:strokeColor="#FFFFFFFF"
        android:strokeLineCap="round" />
    <path
        android:fillColor="#FFFFFFFF"
        android:pathData="M8,12a4,4 0 1,0 8,0a4,4 0 1,0 -8,0z" />
</vector>
