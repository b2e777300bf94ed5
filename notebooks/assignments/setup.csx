// So that an assignment starts as a lesson does, and runs in either folder.
#load "../setup.csx"
