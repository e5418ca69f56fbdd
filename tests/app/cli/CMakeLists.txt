hexbench_tests(app SOURCES cli_test.cpp disk_command_test.cpp epsp_decode_test.cpp hx20_devices_cli_test.cpp
    hx20_media_test.cpp quick_assembly_test.cpp USES app_cli)

# The reference cases lie beside the checkout, and are run against the real program.
foreach(group IN ITEMS first-run formats assembler hex-labels junior kim1 hx20 serial)
    add_test(NAME cases/${group}
        COMMAND sh -c [[test -x "$0" || { echo "Skipped: there is no $0"; exit 77; }; exec "$0" "$@"]]
            ${PROJECT_SOURCE_DIR}/../shared/check $<TARGET_FILE:hexbench-cli> ${group}/)
    set_tests_properties(cases/${group} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
endforeach()

set(original_groups junior kim1 basic clock serout)
set(original_machines junior kim1 hx20 hx20 hx20)
foreach(group machine IN ZIP_LISTS original_groups original_machines)
    add_test(NAME cases/original-${group}
        COMMAND sh -c [[test -x "$0" -a -d "$PEERS/$3" || { echo "Skipped: needs $0 and PEERS"; exit 77; }; exec "$0" "$1" "$2"]]
            ${PROJECT_SOURCE_DIR}/../shared/check $<TARGET_FILE:hexbench-cli> original/${group} ${machine})
    set_tests_properties(cases/original-${group} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
endforeach()
