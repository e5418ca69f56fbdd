hexbench_tests(app SOURCES cli_test.cpp quick_assembly_test.cpp USES app_cli)

# The reference cases lie beside the checkout, and are run against the real program.
foreach(group IN ITEMS first-run formats assembler kim1)
    add_test(NAME cases/${group}
        COMMAND sh -c [[test -x "$0" || { echo "Skipped: there is no $0"; exit 77; }; exec "$0" "$@"]]
            ${PROJECT_SOURCE_DIR}/../shared/check $<TARGET_FILE:hexbench-cli> ${group}/)
    set_tests_properties(cases/${group} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
endforeach()
