hexbench_library(app_picture SOURCES picture_image.cpp USES hexbench_options Qt6::Gui)
