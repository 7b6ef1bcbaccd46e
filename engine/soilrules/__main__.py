from soilrules.cli import main

main()
