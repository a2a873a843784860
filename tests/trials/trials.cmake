# Each scenario under trials/ is a test, trial/THEME/NAME. So is each one in the outside data that is not copied here.
set(trial_folder "${CMAKE_CURRENT_LIST_DIR}")
file(GLOB own_trials CONFIGURE_DEPENDS RELATIVE "${trial_folder}" "${trial_folder}/*/*.scn")
if(MUSTER_SHARED)
  file(GLOB outside_trials RELATIVE "${MUSTER_SHARED}/trials" "${MUSTER_SHARED}/trials/*/*.scn")
  list(REMOVE_ITEM outside_trials ${own_trials})
else()
  muster_add_test(trial/on-outside-maps bash -c "exit 77")
endif()

function(muster_add_trials folder)
  foreach(file IN LISTS ARGN)
    string(REGEX REPLACE "\\.scn$" "" trial "${file}")
    muster_add_test(trial/${trial} bash "${trial_folder}/judge.sh" ${trial} "${folder}/${file}")
    # The referee needs minutes for the hundreds of millions of rows in this trace.
    if(trial STREQUAL "scale/horde-100000")
      set_tests_properties(trial/${trial} PROPERTIES LABELS slow TIMEOUT 3600)
    endif()
  endforeach()
endfunction()

muster_add_trials("${trial_folder}" ${own_trials})
muster_add_trials("${MUSTER_SHARED}/trials" ${outside_trials})
