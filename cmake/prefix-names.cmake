# cmake -DNM=... -DOBJCOPY=... -DARCHIVE=... -P prefix-names.cmake
# Puts muster_private_ before each name that the archive defines, except the public ones and the compiler's.
execute_process(COMMAND "${NM}" --defined-only --extern-only "${ARCHIVE}" OUTPUT_VARIABLE listing RESULT_VARIABLE failed)
string(REGEX MATCHALL " [A-Z] [A-Za-z][A-Za-z0-9_]*\n" names "${listing}")
list(FILTER names EXCLUDE REGEX " muster_")
list(TRANSFORM names REPLACE "^ . (.*)\n" "\\1 muster_private_\\1\n")
file(WRITE "${ARCHIVE}.names" ${names})
if(NOT failed)
  execute_process(COMMAND "${OBJCOPY}" "--redefine-syms=${ARCHIVE}.names" "${ARCHIVE}" RESULT_VARIABLE failed)
endif()
if(failed)
  message(FATAL_ERROR "Could not rename the inner names of ${ARCHIVE}")
endif()
