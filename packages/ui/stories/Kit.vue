<script setup lang="ts">
import {
  MtAlert,
  MtAutocomplete,
  MtAvatar,
  MtBadge,
  MtBreadcrumb,
  MtBreadcrumbItem,
  MtButton,
  MtCard,
  MtCascader,
  MtCheckbox,
  MtCollapse,
  MtCollapseItem,
  MtColorPicker,
  MtDatePicker,
  MtDescriptions,
  MtDescriptionsItem,
  MtDialog,
  MtDivider,
  MtDropdown,
  MtDropdownItem,
  MtDropdownMenu,
  MtEmpty,
  MtForm,
  MtFormItem,
  MtInput,
  MtInputNumber,
  MtInputOtp,
  MtLink,
  MtMenu,
  MtMenuItem,
  MtPagination,
  MtProgress,
  MtRadio,
  MtRadioButton,
  MtRadioGroup,
  MtRate,
  MtSelect,
  MtSkeleton,
  MtSlider,
  MtStep,
  MtSteps,
  MtSwitch,
  MtTable,
  MtTableColumn,
  MtTabPane,
  MtTabs,
  MtTag,
  MtText,
  MtTimePicker,
  MtTree,
  MtTreeSelect,
  MtUpload,
} from '@mortise/ui'
import { reactive, ref } from 'vue'

const text = ref('')
const count = ref(3)
const share = ref(40)
const isOn = ref(true)
const isOff = ref(false)
const choice = ref('first')
const chosen = ref<string | null>(null)
const color = ref('#3b5bdb')
const page = ref(2)
const isOpen = ref(false)
const model = reactive({ email: '' })
const options = [{ value: 'oak', label: 'Oak' }]
const nodes = [{ value: 'wood', label: 'Wood', children: [{ value: 'oak', label: 'Oak' }] }]
const rows = [
  { id: 1041, item: 'Oak boards' },
  { id: 1042, item: 'Ash boards' },
]
</script>

<template>
  <div class="kit">
    <div data-sample="Button/Primary"><MtButton type="primary">Save</MtButton></div>
    <div data-sample="Button/Default"><MtButton>Cancel</MtButton></div>
    <div data-sample="Button/Plain"><MtButton type="primary" plain>Search</MtButton></div>
    <div data-sample="Button/Danger"><MtButton type="danger">Delete</MtButton></div>
    <div data-sample="Button/Small"><MtButton size="small">Edit</MtButton></div>
    <div data-sample="Button/Large"><MtButton type="primary" size="large">Continue</MtButton></div>
    <div data-sample="Link"><MtLink href="#terms" type="primary">Terms of use</MtLink></div>
    <div data-sample="Text"><MtText type="info">Saved a minute ago</MtText></div>
    <div data-sample="Input/Default">
      <MtInput v-model="text" placeholder="Name" aria-label="Name" />
    </div>
    <div data-sample="Input/Password">
      <MtInput v-model="text" show-password placeholder="Password" aria-label="Password" />
    </div>
    <div data-sample="Input/Textarea">
      <MtInput v-model="text" type="textarea" placeholder="Notes" aria-label="Notes" />
    </div>
    <div data-sample="Input number"><MtInputNumber v-model="count" aria-label="Count" /></div>
    <div data-sample="Input OTP"><MtInputOtp v-model="text" aria-label="Code" /></div>
    <div data-sample="Autocomplete">
      <MtAutocomplete
        v-model="text"
        :fetch-suggestions="options"
        placeholder="Search"
        aria-label="Search"
      />
    </div>
    <div data-sample="Select">
      <MtSelect v-model="chosen" :options placeholder="Wood" aria-label="Wood" />
    </div>
    <div data-sample="Cascader">
      <MtCascader v-model="chosen" :options="nodes" placeholder="Region" aria-label="Region" />
    </div>
    <div data-sample="Tree select">
      <MtTreeSelect v-model="chosen" :data="nodes" placeholder="Category" aria-label="Category" />
    </div>
    <div data-sample="Date picker/Date">
      <MtDatePicker v-model="chosen" placeholder="Delivery" aria-label="Delivery" />
    </div>
    <div data-sample="Date picker/Range">
      <MtDatePicker
        v-model="chosen"
        type="daterange"
        start-placeholder="From"
        end-placeholder="Until"
      />
    </div>
    <div data-sample="Time picker">
      <MtTimePicker v-model="chosen" placeholder="Time" aria-label="Time" />
    </div>
    <div data-sample="Color picker"><MtColorPicker v-model="color" aria-label="Colour" /></div>
    <div data-sample="Checkbox/On"><MtCheckbox v-model="isOn">Remember me</MtCheckbox></div>
    <div data-sample="Checkbox/Off"><MtCheckbox v-model="isOff">Send news</MtCheckbox></div>
    <div data-sample="Switch/On"><MtSwitch v-model="isOn" active-text="Receipts" /></div>
    <div data-sample="Switch/Off"><MtSwitch v-model="isOff" active-text="Backups" /></div>
    <div data-sample="Radio/Group">
      <MtRadioGroup v-model="choice" aria-label="Shipping">
        <MtRadio value="first">Standard</MtRadio>
        <MtRadio value="second">Express</MtRadio>
      </MtRadioGroup>
    </div>
    <div data-sample="Radio/Buttons">
      <MtRadioGroup v-model="choice" aria-label="Period">
        <MtRadioButton value="first">Week</MtRadioButton>
        <MtRadioButton value="second">Month</MtRadioButton>
      </MtRadioGroup>
    </div>
    <div data-sample="Slider"><MtSlider v-model="share" aria-label="Volume" /></div>
    <div data-sample="Rate"><MtRate v-model="count" aria-label="Rating" /></div>
    <div data-sample="Upload"><MtUpload action="/files" drag aria-label="Files" /></div>
    <div data-sample="Form item">
      <MtForm :model label-position="top">
        <MtFormItem prop="email" label="Email" hint="For the receipt" required>
          <MtInput v-model="model.email" />
        </MtFormItem>
      </MtForm>
    </div>
    <div data-sample="Tag/Default"><MtTag>New</MtTag></div>
    <div data-sample="Tag/Success"><MtTag type="success">Paid</MtTag></div>
    <div data-sample="Tag/Danger"><MtTag type="danger" closable>Overdue</MtTag></div>
    <div data-sample="Badge">
      <MtBadge :value="count"><MtButton>Inbox</MtButton></MtBadge>
    </div>
    <div data-sample="Avatar"><MtAvatar>OK</MtAvatar></div>
    <div data-sample="Progress"><MtProgress :percentage="share" /></div>
    <div data-sample="Divider"><MtDivider>or</MtDivider></div>
    <div data-sample="Alert/Success"><MtAlert type="success" title="The order was sent" /></div>
    <div data-sample="Alert/Error">
      <MtAlert type="error" title="Payment failed" description="Try another card." />
    </div>
    <div data-sample="Breadcrumb">
      <MtBreadcrumb>
        <MtBreadcrumbItem href="#home">Home</MtBreadcrumbItem>
        <MtBreadcrumbItem>Orders</MtBreadcrumbItem>
      </MtBreadcrumb>
    </div>
    <div data-sample="Dropdown">
      <MtDropdown split-button>
        Export
        <template #dropdown>
          <MtDropdownMenu><MtDropdownItem command="csv">As CSV</MtDropdownItem></MtDropdownMenu>
        </template>
      </MtDropdown>
    </div>
    <div data-sample="Pagination">
      <MtPagination v-model:current-page="page" :total="50" layout="prev, pager, next" />
    </div>
    <div data-sample="Tabs">
      <MtTabs v-model="choice">
        <MtTabPane name="first" label="Details" />
        <MtTabPane name="second" label="History" />
      </MtTabs>
    </div>
    <div data-sample="Steps">
      <MtSteps :active="1"><MtStep title="Cart" /><MtStep title="Payment" /></MtSteps>
    </div>
    <div data-sample="Menu">
      <MtMenu default-active="first" aria-label="Sections">
        <MtMenuItem index="first">Products</MtMenuItem>
        <MtMenuItem index="second">Orders</MtMenuItem>
      </MtMenu>
    </div>
    <div data-sample="Tree">
      <MtTree :data="nodes" node-key="value" show-checkbox default-expand-all aria-label="Woods" />
    </div>
    <div data-sample="Table">
      <MtTable :data="rows" row-key="id">
        <MtTableColumn prop="id" label="Order" sortable />
        <MtTableColumn prop="item" label="Item" />
      </MtTable>
    </div>
    <div data-sample="Descriptions">
      <MtDescriptions :column="1" border>
        <MtDescriptionsItem label="Wood">Oak</MtDescriptionsItem>
        <MtDescriptionsItem label="Finish">Oiled</MtDescriptionsItem>
      </MtDescriptions>
    </div>
    <div data-sample="Card"><MtCard header="Delivery">Three working days</MtCard></div>
    <div data-sample="Collapse">
      <MtCollapse
        ><MtCollapseItem name="returns" title="Returns">Within 30 days</MtCollapseItem></MtCollapse
      >
    </div>
    <div data-sample="Skeleton"><MtSkeleton :rows="2" /></div>
    <div data-sample="Empty"><MtEmpty description="No orders yet" /></div>
    <div data-sample="Dialog">
      <MtButton @click="isOpen = true">Open</MtButton>
      <MtDialog v-model="isOpen" title="Discard the draft?" width="400">
        Your changes will be lost.
        <template #footer>
          <MtButton @click="isOpen = false">Keep</MtButton>
          <MtButton type="danger">Discard</MtButton>
        </template>
      </MtDialog>
    </div>
  </div>
</template>

<style>
.kit {
  display: grid;
  grid-template-columns: repeat(auto-fill, min(100%, 20rem));
  gap: var(--mt-space-5);
}
</style>
