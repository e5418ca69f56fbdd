find_package(Qt6 6.4 REQUIRED COMPONENTS SerialPort)

hexbench_library(app_ports SOURCES host_port.cpp port_bridge.cpp pseudo_terminal.cpp
    USES core_epsp emulator_debug Qt6::SerialPort)
hexbench_use_qt(app_ports <QObject>)
