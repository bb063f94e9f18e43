package main

type showCommand struct {
	sources
	Stage string `required:"" enum:"lattice,placement,modes,selection,determinism,inlining,wam,go" placeholder:"STAGE" help:"One of ${enum}."`
}

func (c *showCommand) Run(call *invocation) error {
	unit, err := c.compile(call)
	if err != nil {
		return err
	}
	return unit.Show(call.Output, c.Stage)
}
