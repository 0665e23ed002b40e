// Loaded with LD_PRELOAD, this makes the system fail as a cluster's can. The environment says how:
//   FAIL_close, FAIL_fsync, FAIL_rename   a pattern for the paths on which that call exceeds a quota
//   LOSE_write                           a pattern for the files whose writes succeed but store zeros
//   LOCAL_FOLDER_LOCKS                   a lock on a directory holds nobody back, as between NFS clients
//   MOST_THREADS                         how many threads may start
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fnmatch.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))

static int path_matches(const char* variable, const char* path) {
  const char* pattern = getenv(variable);
  return pattern != NULL && fnmatch(pattern, path, 0) == 0;
}

static int file_matches(const char* variable, int file) {
  char link[64];
  char path[4096] = {0};
  if (getenv(variable) == NULL) return 0;
  snprintf(link, sizeof link, "/proc/self/fd/%d", file);
  return readlink(link, path, sizeof path - 1) > 0 && path_matches(variable, path);
}

static int over_quota(void) {
  errno = EDQUOT;
  return -1;
}

int close(int file) {
  const int fails = file_matches("FAIL_close", file);
  const int result = REAL(close)(file);
  return fails ? over_quota() : result;
}

int fsync(int file) { return file_matches("FAIL_fsync", file) ? over_quota() : 0; }

int rename(const char* from, const char* to) {
  return path_matches("FAIL_rename", from) ? over_quota() : REAL(rename)(from, to);
}

ssize_t write(int file, const void* bytes, size_t count) {
  if (!file_matches("LOSE_write", file)) return REAL(write)(file, bytes, count);
  return ftruncate(file, lseek(file, 0, SEEK_END) + (off_t)count) == 0 ? (ssize_t)count : -1;
}

int flock(int file, int operation) {
  struct stat status;
  if (getenv("LOCAL_FOLDER_LOCKS") != NULL && fstat(file, &status) == 0 && S_ISDIR(status.st_mode)) return 0;
  return REAL(flock)(file, operation);
}

int pthread_create(pthread_t* thread, const pthread_attr_t* options, void* (*start)(void*), void* argument) {
  static int started = 0;
  const char* most = getenv("MOST_THREADS");
  if (most != NULL && started++ >= atoi(most)) return EAGAIN;
  return REAL(pthread_create)(thread, options, start, argument);
}
