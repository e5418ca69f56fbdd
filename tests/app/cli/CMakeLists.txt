hexbench_tests(app SOURCES cli_test.cpp epsp_decode_test.cpp hx20_media_test.cpp quick_assembly_test.cpp USES app_cli)
hexbench_tests(app SOURCES disk_command_test.cpp)

# The reference cases lie beside the checkout, and are run against the real program.
foreach(group IN ITEMS first-run formats assembler hex-labels junior kim1)
    add_test(NAME cases/${group}
        COMMAND sh -c [[test -x "$0" || { echo "Skipped: there is no $0"; exit 77; }; exec "$0" "$@"]]
            ${PROJECT_SOURCE_DIR}/../shared/check $<TARGET_FILE:hexbench-cli> ${group}/)
    set_tests_properties(cases/${group} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
endforeach()

foreach(machine IN ITEMS junior kim1)
    add_test(NAME cases/original-${machine}
        COMMAND sh -c [[test -x "$0" -a -d "$PEERS/${2#original/}" || { echo "Skipped: needs $0 and PEERS"; exit 77; }; exec "$0" "$@"]]
            ${PROJECT_SOURCE_DIR}/../shared/check $<TARGET_FILE:hexbench-cli> original/${machine})
    set_tests_properties(cases/original-${machine} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
endforeach()
