// A JVM agent that loads the Android library, unchanged, against the shims: -agentpath:agent.so=LIBRARY.
// It also gives the tests their way to the knobs, since the JVM looks for native methods in its agents.

#include <dlfcn.h>
#include <jvmti.h>
#include <stdio.h>
#include <string.h>

#include "knobs.h"
#include "speaker_file.h"

enum { LONGEST_CLASS_NAME = 512 };

static jvmtiEnv *tools;
static jclass (*find_class_as_the_jvm_does)(JNIEnv *, const char *);
// Robolectric's class loader, which has the app and Android. It is known from the tests' first call.
static _Atomic(jobject) sandbox;

static bool starts_with(const char *text, const char *start) { return strncmp(text, start, strlen(start)) == 0; }

static jclass find_in_sandbox(JNIEnv *env, const char *name) {
    char dotted[LONGEST_CLASS_NAME];
    (void)snprintf(dotted, sizeof dotted, "%s", name);
    for (char *slash = strchr(dotted, '/'); slash; slash = strchr(slash, '/')) {
        *slash = '.';
    }
    jclass class = find_class_as_the_jvm_does(env, "java/lang/Class");
    jmethodID for_name = (*env)->GetStaticMethodID(env, class, "forName",
                                                   "(Ljava/lang/String;ZLjava/lang/ClassLoader;)Ljava/lang/Class;");
    jobject loader = sandbox;
    jclass found =
        (*env)->CallStaticObjectMethod(env, class, for_name, (*env)->NewStringUTF(env, dotted), JNI_TRUE, loader);
    return (*env)->ExceptionCheck(env) ? NULL : found;
}

// On Android, a thread that did not come from Java finds the system's classes, and none of the app's.
static jclass find_class_as_android_does(JNIEnv *env, const char *name) {
    jint java_frames = 1;
    if (sandbox) {
        (*tools)->GetFrameCount(tools, NULL, &java_frames);
    }
    const char *element = name + strspn(name, "[");
    const bool is_array = element != name;
    const bool is_of_primitives = is_array && *element != 'L';
    const char *class_name = element + is_array;

    if (java_frames > 0 || is_of_primitives || starts_with(class_name, "java/")) {
        return find_class_as_the_jvm_does(env, name);
    }
    if (starts_with(class_name, "android/")) {
        return find_in_sandbox(env, name);
    }
    (*env)->ThrowNew(env, find_class_as_the_jvm_does(env, "java/lang/ClassNotFoundException"), name);
    return NULL;
}

static void on_started(jvmtiEnv *jvmti, JNIEnv *env, jthread thread) {
    (void)env;
    (void)thread;
    jniNativeInterface *functions;
    (*jvmti)->GetJNIFunctionTable(jvmti, &functions);
    find_class_as_the_jvm_does = functions->FindClass;
    functions->FindClass = find_class_as_android_does;
    (*jvmti)->SetJNIFunctionTable(jvmti, functions);
}

JNIEXPORT jint JNICALL Agent_OnLoad(JavaVM *vm, char *library, void *reserved) {
    (void)reserved;
    // The shims are loaded already, as this agent's dependencies, and have the names that the library asks for.
    // Without RTLD_DEEPBIND, glibc's functions would silently come before theirs.
    if (!dlopen(library, RTLD_NOW | RTLD_DEEPBIND)) {
        (void)fprintf(stderr, "%s\n", dlerror());
        return JNI_ERR;
    }

    const jvmtiEventCallbacks callbacks = {.VMInit = on_started};
    (*vm)->GetEnv(vm, (void **)&tools, JVMTI_VERSION_1_2);
    (*tools)->SetEventCallbacks(tools, &callbacks, sizeof callbacks);
    (*tools)->SetEventNotificationMode(tools, JVMTI_ENABLE, JVMTI_EVENT_VM_INIT, NULL);
    return JNI_OK;
}

// Returns NULL, with an exception pending, if there is none of that name.
static atomic_llong *knob_for(JNIEnv *env, jstring name) {
    const char *text = (*env)->GetStringUTFChars(env, name, NULL);
    atomic_llong *knob = knob_named(text);
    if (!knob) {
        (*env)->ThrowNew(env, (*env)->FindClass(env, "java/lang/IllegalArgumentException"), text);
    }
    (*env)->ReleaseStringUTFChars(env, name, text);
    return knob;
}

JNIEXPORT jlong JNICALL Java_app_tonebrush_stage_Shims_get(JNIEnv *env, jobject shims, jstring name) {
    (void)shims;
    const atomic_llong *knob = knob_for(env, name);
    return knob ? *knob : 0;
}

JNIEXPORT void JNICALL Java_app_tonebrush_stage_Shims_set(JNIEnv *env, jobject shims, jstring name, jlong value) {
    (void)shims;
    atomic_llong *knob = knob_for(env, name);
    if (knob) {
        *knob = value;
    }
}

JNIEXPORT void JNICALL Java_app_tonebrush_stage_Shims_reset(JNIEnv *env, jobject shims) {
    reset_settings();
    if (!sandbox) {
        jobject loader;
        (*tools)->GetClassLoader(tools, (*env)->GetObjectClass(env, shims), &loader);
        sandbox = (*env)->NewGlobalRef(env, loader);
    }
}

JNIEXPORT void JNICALL Java_app_tonebrush_stage_Shims_routeSpeaker(JNIEnv *env, jobject shims, jstring path) {
    (void)shims;
    const char *text = (*env)->GetStringUTFChars(env, path, NULL);
    route_speaker(text);
    (*env)->ReleaseStringUTFChars(env, path, text);
}
