"""A Prefect server on loopback, as a child process: `PORT temporary|scheduling`."""

import gc
import sys

from forest_emissions.orchestration.children import exit_with_parent


def main(port: int, is_temporary: bool) -> None:
    exit_with_parent()
    # Start-up makes millions of objects that all stay, so collecting them is wasted time.
    gc.disable()
    import uvicorn
    from prefect.server.api.server import create_app

    app = create_app(ephemeral=is_temporary, final=True)
    gc.freeze()
    gc.enable()
    uvicorn.run(app, host="127.0.0.1", port=port, log_level="warning", lifespan="on")


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2] == "temporary")
