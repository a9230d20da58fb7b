import { createMemo, createSignal, Show, type JSX } from 'solid-js'
import { Button } from '../../ui/button'
import { EmptyState } from '../../ui/empty-state'
import { saveFile } from '../../ui/save-file'
import { Segmented } from '../../ui/segmented'
import { toast } from '../../ui/toast'
import { Instructions } from '../../ui/instructions'
import { StepCard } from '../steps/step-card'
import type { MountDesign } from './design'
import { FOLDING_STEPS } from './folding-steps'
import { FoldingView } from './folding-view'
import { PAPERS, sheetProblem, type Paper } from './sheet'

const PAPER_OPTIONS = (Object.keys(PAPERS) as Paper[]).map((paper) => ({ value: paper, label: paper }))

export function PrintCard(props: { design: MountDesign }): JSX.Element {
  const [paper, setPaper] = createSignal<Paper>(/-(US|CA|MX)\b/.test(navigator.language) ? 'Letter' : 'A4')
  const [making, setMaking] = createSignal(false)
  const problem = createMemo(() => sheetProblem(props.design))

  async function download(): Promise<void> {
    setMaking(true)
    try {
      const { mountPdf } = await import('./pdf')
      saveFile('screensense-mount.pdf', await mountPdf(props.design, paper()), 'application/pdf')
    } catch (error) {
      toast(`The PDF could not be made: ${(error as Error).message}`, 'error')
    } finally {
      setMaking(false)
    }
  }

  return (
    <StepCard
      picture={
        <Show when={problem()} fallback={<FoldingView design={props.design} />}>
          <EmptyState icon="i-lucide-ruler" title="Nothing to print yet">
            {problem()}
          </EmptyState>
        </Show>
      }
    >
      <h2 class="text-[17px] font-semibold tracking-tight">Print, cut and fold</h2>
      <Instructions steps={FOLDING_STEPS} />
      <div class="flex flex-wrap items-end gap-3">
        <div class="flex-[1_1_9rem]">
          <Segmented label="Paper" value={paper()} options={PAPER_OPTIONS} onChange={setPaper} />
        </div>
        <Button
          variant="primary"
          icon="i-lucide-download"
          class="grow"
          busy={making()}
          disabled={problem() !== null}
          onClick={() => void download()}
        >
          Download the PDF
        </Button>
      </div>
    </StepCard>
  )
}
