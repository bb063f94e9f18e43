package main

type checkCommand struct{ sources }

func (c *checkCommand) Run(call *invocation) error {
	_, err := c.link(call)
	return err
}
