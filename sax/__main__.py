from sax.cli.main import main

main()
